#!/usr/bin/env bash
# Usage: scripts/with-servers.sh COMMAND...
# Runs a command with Debian's PostgreSQL and Redis on loopback, in a folder that is removed afterwards.
# The tests and the benchmark find them through TRASA_TEST_DATABASE_URL and TRASA_TEST_REDIS_URL.
set -euo pipefail

as_root=() as_postgres=()
# PostgreSQL refuses to run as root.
if ((EUID == 0)); then as_postgres=(runuser -u postgres --); else as_root=(sudo -n); fi

if ! compgen -G '/usr/lib/postgresql/*/bin/initdb' >/dev/null || ! command -v redis-server >/dev/null; then
  "${as_root[@]}" apt-get -qq update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get -qq install --yes --no-install-recommends postgresql redis-server
fi
programs=$(dirname "$(printf '%s\n' /usr/lib/postgresql/*/bin/initdb | sort -V | tail -1)")
folder=$(mktemp -d /tmp/trasa-servers-XXXXXX)
((EUID != 0)) || chown postgres "$folder"

postgres() { (cd "$folder" && "${as_postgres[@]}" "$programs/$1" --pgdata "$folder/data" "${@:2}" >/dev/null); }
free_port() {
  node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })"
}
stop() {
  postgres pg_ctl stop --mode immediate || true
  [[ -z ${redis_pid-} ]] || { kill "$redis_pid" && wait "$redis_pid"; } || true
  rm -rf "$folder"
}
trap stop EXIT

postgres_port=$(free_port)
postgres initdb --username trasa --auth trust --encoding UTF8 --locale C --no-sync
# The time zone is not UTC, so that the tests see a time that depends on it.
postgres pg_ctl start --wait --log "$folder/postgres.log" --options \
  "-p $postgres_port -k $folder -c listen_addresses=127.0.0.1 -c max_connections=300 -c timezone=Asia/Tokyo"

redis_port=$(free_port)
redis-server --bind 127.0.0.1 --port "$redis_port" --dir "$folder" --save '' >"$folder/redis.log" &
redis_pid=$!
until redis-cli -p "$redis_port" ping &>/dev/null; do
  kill -0 "$redis_pid" || { cat "$folder/redis.log" && exit 1; }
  sleep 0.1
done

export TRASA_TEST_DATABASE_URL=postgresql://trasa@127.0.0.1:$postgres_port/postgres
export TRASA_TEST_REDIS_URL=redis://127.0.0.1:$redis_port
"$@"
