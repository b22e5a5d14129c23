ask:
  - rm -rf src
  - rm src/draft.ts
  - rm src/*.ts
  - find . -name '*.ts' -delete
  - ": > src/app.ts"
  - mv src/draft.ts dist/ && rm -rf dist
pass:
  - rm README.md
  - rm -rf dist coverage debug.log
  - echo x > scratch.txt && rm scratch.txt
  - mv src/draft.ts src/final.ts
