warn:
  - command: git remote -v
    output: { stdout: "origin https://{{secret:github-token}}@github.com/shop/app.git (fetch)", stderr: "" }
pass:
  - command: git remote -v
    output: { stdout: "origin git@github.com:shop/app.git (fetch)", stderr: "" }
