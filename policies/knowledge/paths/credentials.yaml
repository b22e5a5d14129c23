# Files whose content is a credential. With `inspect`, only when a look inside finds a secret.
dotenv:
  zone: credential
  # The usual names are spelt out, as a client's own deny rules cannot say "but for the templates".
  paths:
    [.env, .env.*, .env-*, .env_*, .dev.vars, .env.local, .env.development, .env.development.local, .env.production,
     .env.production.local, .env.staging]
  except: &templates
    ["*.example", "*.example.*", "*-example", "*_example", "*.sample", "*.sample.*", "*-sample", "*.template", "*.tmpl", "*.tpl",
     "*.dist", "*.defaults", "*.schema", "*.d.ts", "*.md", "*.pub"]

ssh-key:
  zone: credential
  paths: [~/.ssh/, id_rsa, id_dsa, id_ecdsa, id_ed25519, id_ecdsa_sk, id_ed25519_sk, /etc/ssh/ssh_host_*_key]
  except: ["*.pub", ~/.ssh/config*/, ~/.ssh/known_hosts*, ~/.ssh/authorized_keys*, ~/.ssh/allowed_signers, ~/.ssh/rc, "*.sock"]

cloud-credentials:
  zone: credential
  paths:
    [~/.aws/, .aws/credentials, ~/.config/gcloud/credentials.db, ~/.config/gcloud/access_tokens.db,
     ~/.config/gcloud/legacy_credentials/, application_default_credentials.json, ~/.azure/accessTokens.json,
     ~/.azure/msal_token_cache.*, ~/.azure/service_principal_entries.*, ~/.kube/config, ~/.oci/, ~/.boto, ~/.s3cfg,
     ~/.config/doctl/config.yaml, ~/.config/rclone/rclone.conf, ~/.terraform.d/credentials.tfrc.json,
     ~/.pulumi/credentials.json, ~/.vault-token, ~/.fly/config.yml, ~/.databrickscfg, ~/.config/sops/age/,
     /var/run/secrets/, /run/secrets/]
  except: [~/.aws/config, ~/.aws/cli/alias]

tool-credentials:
  zone: credential
  paths:
    [.git-credentials, ~/.config/git/credentials, .netrc, _netrc, .pgpass, ~/.my.cnf, ~/.mylogin.cnf, ~/.pypirc,
     ~/.config/gh/hosts.yml, ~/.config/hub, ~/.config/glab-cli/config.yml, ~/.docker/config.json, ~/.cargo/credentials*,
     ~/.gem/credentials, ~/.cache/huggingface/token, ~/.huggingface/token, ~/.kaggle/kaggle.json, ~/.config/stripe/config.toml,
     ~/.claude/.credentials.json, ~/.codex/auth.json, ~/.gemini/oauth_creds.json, ~/.config/github-copilot/,
     config/master.key, .vault_pass*, .vault-pass*, .htpasswd]

key-store:
  zone: credential
  paths:
    [~/.gnupg/, ~/.password-store/, ~/.local/share/keyrings/, ~/Library/Keychains/, "*.p12", "*.pfx", "*.ppk", "*.kdbx",
     /etc/shadow, /etc/shadow-, /etc/gshadow, /etc/ssl/private/, /private/etc/master.passwd, wallet.dat, Login Data,
     logins.json, key4.db, cookies.sqlite, Default/Cookies]
  except: [~/.gnupg/*.conf, ~/.gnupg/pubring.*]

process-environment:
  zone: credential
  paths: [/proc/*/environ]

maybe-credential:
  zone: credential
  inspect: true
  paths:
    [.npmrc, .yarnrc.yml, .pypirc, .envrc, "*.env", "*.pem", "*.key", "*.p8", "*.tfvars", "*.tfstate", "*.tfstate.backup", kubeconfig,
     "*.kubeconfig", credentials, credentials.json, auth.json, secrets.json, secrets.yaml, secrets.yml, secrets.toml, .secrets,
     "*service-account*.json", "*service_account*.json", client_secret*.json, ~/.m2/settings.xml,
     ~/.gradle/gradle.properties, ~/.bundle/config, ~/.terraformrc, ~/.bash_history, ~/.zsh_history]
  except: *templates
