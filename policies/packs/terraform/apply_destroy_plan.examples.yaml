ask:
  - terraform plan -destroy -out=tfplan && terraform apply tfplan
  - tofu plan -out gone -destroy; tofu apply gone
pass:
  - terraform plan -destroy -out=tfplan && terraform show tfplan
  - terraform plan -out=tfplan && terraform apply tfplan
