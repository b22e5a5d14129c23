- id: azure.delete-group
  title: Deletes a resource group
  reason: Every resource in the group goes with it, databases and storage accounts among them.
  safer: See what is in it with `az resource list --resource-group NAME`.
  verdict: { standard: ask, strict: deny }
  match: &groups
    - az group delete
    - az account management-group delete
    - az account subscription cancel
    # Complete mode deletes whatever the template leaves out.
    - { command: az deployment group create, with: [mode=complete] }
  examples:
    ask:
      - az group delete --name prod --yes --no-wait
      - az deployment group create -g prod --template-file main.bicep --mode Complete
    pass:
      - az group list
      - az deployment group create -g prod --template-file main.bicep
      - az deployment group create -g prod --template-file main.bicep --mode Complete --what-if

- id: azure.delete-storage
  title: Deletes a storage account or many blobs
  reason: Unless soft delete is on, the data cannot be brought back.
  safer: See what would go with `az storage blob delete-batch --source NAME --dryrun`.
  verdict: { standard: ask, strict: deny }
  match: &storage
    - az storage account | container | share | table | queue | fs delete
    - az storage * delete-batch
    - { command: az storage remove, with: [recursive] }
    - { command: azcopy remove, with: [recursive] }
    - { command: azcopy sync, with: [delete-destination=true] }
  examples:
    ask:
      - az storage account delete -n assets -g prod --yes
      - az storage blob delete-batch --source uploads
      - azcopy rm https://assets.blob.core.windows.net/uploads --recursive
    pass:
      - az storage blob list -c uploads
      - az storage blob delete -c uploads -n old.css

- id: azure.delete-data-store
  title: Deletes a database, disk or backup
  reason: The data in it is lost, and a server's backups usually go with it.
  safer: Check its backups, as with `az sql db show --name NAME`, and have the person confirm the name.
  verdict: { standard: ask, strict: deny }
  match: &stores
    - command: az sql | postgres | mysql | mariadb | cosmosdb | redis | synapse | disk | snapshot | backup
      words: [delete]
      not_words: [firewall-rule]
    - { command: az backup protection disable, with: [delete-backup-data] }
  examples:
    ask:
      - az sql db delete -g prod -s main -n orders --yes
      - az postgres flexible-server delete -n main -g prod
      - az cosmosdb delete -n catalog -g prod
    pass: [az sql db list -g prod -s main]

- id: azure.delete-key
  title: Deletes a key vault, a key or a secret
  reason: Whatever was encrypted with it, or signs in with it, stops working. A purge cannot be undone.
  safer: Disabling can be undone, as with `az keyvault secret set-attributes --name NAME --enabled false`.
  verdict: { standard: ask, strict: deny }
  match: &keys
    - { command: az keyvault, words: [delete | purge] }
  examples:
    ask: [az keyvault purge --name prod, az keyvault secret delete --vault-name prod -n db]
    pass: [az keyvault secret list --vault-name prod]

- id: azure.open-access
  title: Opens the subscription to others
  reason: This makes a container public, or hands out an owner's rights.
  safer: Grant the least that works, as in `az role assignment create --role Reader --assignee ID --scope SCOPE`.
  verdict: { lenient: warn, standard: ask, strict: deny }
  match:
    - { command: az role assignment create, with: [role=Owner|User Access Administrator] }
    - { command: az storage container set-permission, with: [public-access=blob|container] }
  examples:
    ask:
      - az role assignment create --assignee guest@example.com --role Owner --scope /subscriptions/1234
      - az storage container set-permission -n exports --public-access container
    pass: [az storage container set-permission -n exports --public-access off]

- id: azure.delete
  title: Deletes an Azure resource
  reason: What depends on it stops working, and most resources cannot be restored.
  safer: Check the subscription with `az account show`, and show the person what would be deleted.
  verdict: { lenient: warn, standard: ask }
  match:
    - { command: az, words: [delete | delete-instances] }
    - { command: az rest, with: [method=delete] }
  except:
    - *groups
    - *storage
    - *stores
    - *keys
    - az find | config | tag
    - az storage blob | file | entity | message delete
    - az * config appsettings delete
  examples:
    ask:
      - az vm delete -g prod -n web-1 --yes
      - az --subscription prod aks delete -n main -g prod
      - az ad app delete --id 1234
      - az rest --method DELETE --url /subscriptions/1234/resourceGroups/prod
    pass:
      - az vm list -o table
      - az vm show -n delete -g prod
      - az extension remove -n aks-preview
