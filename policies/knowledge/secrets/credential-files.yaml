# In a file that is meant for credentials, even a weak value counts. These tell whether such a file holds one.

stored-credential:
  name: stored credential
  keywords: [passw, secret, token, '_auth', '"auth', '_key', '-key', apikey]
  anchor: name
  names: '(?:password|passwd|secret|token|auth|(?:api|access|secret|private)_?key|key_data)$'
  pattern: '.+'
  value: chosen
  unless: '^(?:[~.]{0,2}/.*[./][a-z_-]+$|(?:var|local|data|module)\.)'
  credential_files: ['*']
  examples:
    secret: ['db_password = "winter{digits:2}"', 'client-key-data: {base64:80}', '_auth={alnum:12}']
    near_miss:
      a reference: '_authToken=${NPM_TOKEN}'
      a setting: 'always_auth = true'
      a key's file: 'client-key: /home/dev/.minikube/client.key'

netrc-password:
  name: password in a netrc file
  keywords: [password]
  anchor: prefix
  pattern: 'password\s{1,40}(\S+)'
  value: chosen
  credential_files: ['*netrc*', '*authinfo*']
  examples:
    secret: ['machine shop.io login deploy password winter{digits:2}']
    near_miss:
      no password: machine shop.io login deploy

private-key-header:
  name: private key
  keywords: [PRIVATE KEY]
  anchor: prefix
  pattern: 'PRIVATE KEY(?: BLOCK)?-----'
  credential_files: ['*']
  examples:
    secret: ["-----BEGIN PRIVATE KEY-----\n{base64:8}"]
    near_miss:
      a certificate: "-----BEGIN CERTIFICATE-----\n{base64:64}\n-----END CERTIFICATE-----"
