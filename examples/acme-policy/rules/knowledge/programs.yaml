# Runs a command with a team's settings. With this entry, every rule sees the command inside.
acme-run:
  syntax: ordered
  options: { team: -t= --team= }
  runs: [{ command: operands }]

acme:
  options: { env: -e= --env=, image: --image= }
