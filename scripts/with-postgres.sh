#!/usr/bin/env bash
# Usage: scripts/with-postgres.sh COMMAND [ARGUMENT...]
# Runs the command with HOOKGATE_TEST_POSTGRES set to a scratch PostgreSQL on loopback, which is deleted afterwards.
# HOOKGATE_TEST_PG_CTL names a script that runs pg_ctl on that cluster, for tests that stop and start it.
set -euo pipefail

(($# > 0)) || { echo "usage: $0 COMMAND [ARGUMENT...]" >&2; exit 2; }

# Debian and Ubuntu keep the server's programs off the PATH.
initdb=$(command -v initdb || printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -n 1)
[[ -x $initdb ]] || { echo "$0: PostgreSQL is not installed (no initdb)" >&2; exit 1; }

folder=$(mktemp -d /tmp/hookgate-postgres.XXXXXX)
trap '"$folder/pg_ctl" stop --mode immediate >/dev/null 2>&1 || true; rm -rf "$folder"' EXIT
password=$(node -p 'crypto.randomUUID()')
port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
echo "$password" >"$folder/password"

# PostgreSQL refuses to run as root. The script that root runs stays root's.
mkdir "$folder/cluster"
as_owner=
if ((EUID == 0)); then
  chgrp "$(id -g nobody)" "$folder"
  chmod 750 "$folder"
  chown nobody "$folder/cluster" "$folder/password"
  as_owner='runuser -u nobody --'
fi
cat >"$folder/pg_ctl" <<END
#!/bin/sh
cd / && exec $as_owner "${initdb%/*}/pg_ctl" --pgdata "$folder/cluster/data" --log "$folder/cluster/log" --wait --silent "\$@"
END
chmod +x "$folder/pg_ctl"

"$folder/pg_ctl" initdb -o "--username hookgate --pwfile $folder/password --auth scram-sha-256 --encoding UTF8 --no-locale --no-sync"
cat >>"$folder/cluster/data/postgresql.conf" <<END
listen_addresses = '127.0.0.1'
port = $port
unix_socket_directories = ''
END
"$folder/pg_ctl" start </dev/null

HOOKGATE_TEST_POSTGRES=postgres://hookgate:$password@127.0.0.1:$port/postgres HOOKGATE_TEST_PG_CTL=$folder/pg_ctl "$@"
