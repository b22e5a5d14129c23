ask:
  - echo yes | terraform apply
  - yes yes | tofu apply -var env=prod
pass:
  - echo no | terraform apply
  - terraform apply tfplan && echo yes
