# Clouds and hosting.

aws-access-key:
  name: AWS access key ID
  keywords: [AKIA, ASIA, ABIA, ACCA]
  anchor: prefix
  pattern: '(?:AKIA|ASIA|ABIA|ACCA)[A-Z0-9]{16}'
  entropy: 2.5
  unless: '^ASIA(?:PAC|EAST|WEST|SOUTH|NORTH)'
  examples:
    secret: ['AKIA{base32:16}', 'ASIA{base32:16}']
    near_miss:
      the key in AWS's documentation: 'AKIA{base32:9}EXAMPLE'
      a role's ID grants nothing: 'AROA{base32:17}'
      a word in capitals: ASIAPACIFICREGIONONE

aws-secret-key:
  name: AWS secret access key
  keywords: [aws_secret, secret_access, secretaccess, secret-access]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[A-Za-z0-9+/]{40}'
  entropy: 3
  examples:
    secret:
      - 'AWS_SECRET_ACCESS_KEY={base64:40}'
      - '"SecretAccessKey": "{base64:40}"'
      - 'aws configure set aws_secret_access_key {base64:40}'
    near_miss:
      the key in AWS's documentation: 'aws_secret_access_key = {base64:30}EXAMPLEKEY'
      a reference: 'AWS_SECRET_ACCESS_KEY=${{ secrets.AWS_SECRET_ACCESS_KEY }}'

aws-session-token:
  name: AWS session token
  keywords: [session_token, sessiontoken, security-token]
  anchor: name
  names: 'token$'
  pattern: '[A-Za-z0-9+/]{100,}={0,2}'
  entropy: 3
  examples:
    secret: ['AWS_SESSION_TOKEN=IQoJ{base64:400}']
    near_miss:
      cut short: 'AWS_SESSION_TOKEN=IQoJb3...'

aws-bedrock-key:
  name: Amazon Bedrock API key
  keywords: [ABSK, bedrock-api-key-]
  anchor: prefix
  pattern: '(?:ABSK|bedrock-api-key-)[A-Za-z0-9+/]{100,}={0,2}'
  entropy: 3
  examples:
    secret: ['ABSK{base64:128}', 'bedrock-api-key-{base64:300}']
    near_miss:
      a name: bedrock-api-key-rotation

google-api-key:
  name: Google API key
  keywords: [AIza]
  anchor: prefix
  pattern: 'AIza[\w-]{35}'
  entropy: 3
  examples:
    secret: ['AIzaSy{base64url:33}']
    near_miss:
      masked: 'AIzaSy{X:x33}'

google-oauth-secret:
  name: Google OAuth client secret
  keywords: [GOCSPX-]
  anchor: prefix
  pattern: 'GOCSPX-[\w-]{28,}'
  entropy: 3
  examples:
    secret: ['GOCSPX-{base64url:28}']
    near_miss:
      a client ID is public: '{digits:12}-{lower:32}.apps.googleusercontent.com'

google-access-token:
  name: Google OAuth access token
  keywords: [ya29.]
  anchor: prefix
  pattern: 'ya29\.(?:[a-z]\.)?[\w-]{40,}'
  entropy: 3
  examples:
    secret: ['ya29.a0{base64url:160}', 'ya29.c.{base64url:200}']
    near_miss:
      cut short: 'ya29.a0{alnum:8}...'

google-refresh-token:
  name: Google OAuth refresh token
  keywords: ['1//0']
  anchor: prefix
  pattern: '1//0[\w-]{40,}'
  entropy: 3
  examples:
    secret: ['1//0{base64url:99}']
    near_miss:
      floor division: 'x = 1//0'

azure-storage-key:
  name: Azure storage or Cosmos DB key
  keywords: [AccountKey, account_key, storage_key]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[A-Za-z0-9+/]{86}=='
  entropy: 3
  examples:
    secret: ['AccountName=shop;AccountKey={base64:86}==']
    near_miss:
      the emulator's key: 'AccountKey=Eby8vdM02xNOcqFl{base64:70}=='

azure-shared-access-key:
  name: Azure shared access key
  keywords: [SharedAccessKey]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[A-Za-z0-9+/]{43}='
  entropy: 3
  examples:
    secret: ['SharedAccessKey={base64:43}=']
    near_miss:
      the key's name: 'SharedAccessKeyName=RootManageSharedAccessKey'

azure-client-secret:
  name: Microsoft Entra client secret
  keywords: ['7Q~', '8Q~']
  pattern: '[\w.~-]{3}[78]Q~[\w.~-]{31,34}'
  entropy: 3
  examples:
    secret: ['{alnum:3}8Q~{base64url:34}']
    near_miss:
      too short: 'abc8Q~{alnum:10}'

azure-service-key:
  name: Azure service key or DevOps token
  keywords: [JQQJ9]
  pattern: '[A-Za-z0-9]{52}JQQJ9[A-Za-z0-9]{27}'
  entropy: 3
  examples:
    secret: ['{alnum:52}JQQJ99{alnum:18}AZDO{alnum:4}']
    near_miss:
      the marker alone: keys hold JQQJ99 at offset 52

azure-sas-signature:
  name: Azure shared access signature
  keywords: ['&sig=', '?sig=']
  anchor: prefix
  pattern: '[&?]sig=((?:[A-Za-z0-9+/]|%2[BFbf]){43}(?:=|%3[Dd]))'
  entropy: 3
  examples:
    secret: ['https://shop.blob.core.windows.net/a?sv=2024-11-04&sp=r&sig={alnum:43}%3D']
    near_miss:
      a slot: '?sv=2024-11-04&sig=<signature>'

alibaba-access-key:
  name: Alibaba Cloud access key ID
  keywords: [LTAI]
  anchor: prefix
  pattern: 'LTAI[A-Za-z0-9]{16,20}'
  entropy: 3
  examples:
    secret: ['LTAI{alnum:20}']
    near_miss:
      masked: 'LTAI{*:x20}'

tencent-secret-id:
  name: Tencent Cloud secret ID
  keywords: [AKID]
  anchor: prefix
  pattern: 'AKID[A-Za-z0-9]{32}'
  entropy: 3
  examples:
    secret: ['AKID{alnum:32}']
    near_miss:
      the ID in Tencent's documentation: 'AKID{alnum:25}EXAMPLE'

digitalocean-token:
  name: DigitalOcean token
  keywords: [dop_v1_, doo_v1_, dor_v1_]
  anchor: prefix
  pattern: 'do[por]_v1_[0-9a-f]{64}'
  entropy: 3
  examples:
    secret: ['dop_v1_{hex:64}']
    near_miss:
      zeros: 'dop_v1_{0:x64}'

cloudflare-token:
  name: Cloudflare API token or key
  keywords: [cloudflare, cf_api, x-auth-key]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[\w-]{37,40}'
  entropy: 3
  value: random
  examples:
    secret: ['CLOUDFLARE_API_TOKEN={alnum:40}', 'X-Auth-Key: {hex:37}']
    near_miss:
      an account ID is public: 'CLOUDFLARE_ACCOUNT_ID={hex:32}'

cloudflare-prefixed-token:
  name: Cloudflare API token
  keywords: [cfut_, cfat_, cfk_]
  anchor: prefix
  pattern: 'cf(?:ut|at|k)_[A-Za-z0-9]{40,}'
  entropy: 3
  examples:
    secret: ['cfut_{alnum:40}{hex:8}']
    near_miss:
      a slot: 'cfut_<token>'

heroku-token:
  name: Heroku token
  keywords: [HRKU-]
  anchor: prefix
  pattern: 'HRKU-[\w-]{36,}'
  entropy: 3
  examples:
    secret: ['HRKU-{base64url:60}', 'HRKU-{uuid}']
    near_miss:
      zeros: 'HRKU-{0:x8}-0000-0000-0000-{0:x12}'

heroku-api-key:
  name: Heroku API key
  keywords: [heroku]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
  entropy: 3
  examples:
    secret: ['HEROKU_API_KEY={uuid}']
    near_miss:
      an app's ID: 'HEROKU_APP_ID={uuid}'

fly-token:
  name: Fly.io token
  keywords: [fo1_, fm1r_, fm1a_, fm2_]
  anchor: prefix
  pattern: 'fo1_[\w-]{43}|fm(?:1[ar]|2)_[\w+/-]{100,}={0,2}'
  entropy: 3
  examples:
    secret: ['fo1_{base64url:43}', 'FlyV1 fm2_{base64:300}']
    near_miss:
      cut short: FlyV1 fm2_lJPE...

vercel-token:
  name: Vercel token
  keywords: [vcp_, vci_, vca_, vcr_, vck_, vercel_blob_rw_]
  anchor: prefix
  pattern: 'vc[piark]_[A-Za-z0-9]{40,}|vercel_blob_rw_[A-Za-z0-9]{16}_[A-Za-z0-9]{30,}'
  entropy: 3
  examples:
    secret: ['vcp_{alnum:56}', 'vercel_blob_rw_{alnum:16}_{alnum:30}']
    near_miss:
      a project's ID: 'prj_{alnum:28}'

netlify-token:
  name: Netlify token
  keywords: [nfp_, nfc_, nfo_, nfu_, nfb_]
  anchor: prefix
  pattern: 'nf[pcoub]_[A-Za-z0-9]{36,}'
  entropy: 3
  examples:
    secret: ['nfp_{alnum:36}']
    near_miss:
      a site's ID: 'NETLIFY_SITE_ID={uuid}'

render-key:
  name: Render API key
  keywords: [rnd_]
  anchor: prefix
  pattern: 'rnd_[A-Za-z0-9]{28,32}'
  entropy: 3
  examples:
    secret: ['rnd_{alnum:28}']
    near_miss:
      a variable: 'rnd_seed = 42'

hetzner-token:
  name: Hetzner Cloud token
  keywords: [hcloud, hetzner]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[A-Za-z0-9]{64}'
  entropy: 3
  examples:
    secret: ['HCLOUD_TOKEN={alnum:64}']
    near_miss:
      a reference: 'hcloud_token = var.hcloud_token'

scaleway-key:
  name: Scaleway secret key
  keywords: [scw_secret]
  anchor: name
  names: '(?:key|token|secret)$'
  pattern: '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}'
  entropy: 3
  examples:
    secret: ['SCW_SECRET_KEY={uuid}']
    near_miss:
      a project's ID: 'SCW_DEFAULT_PROJECT_ID={uuid}'

tailscale-key:
  name: Tailscale key
  keywords: [tskey-]
  anchor: prefix
  pattern: 'tskey-[a-z]{3,10}-[A-Za-z0-9]{6,24}-[A-Za-z0-9]{20,}'
  entropy: 3
  examples:
    secret: ['tskey-auth-k{alnum:10}CNTRL-{alnum:32}']
    near_miss:
      masked: 'tskey-auth-{x:x12}-{x:x32}'
