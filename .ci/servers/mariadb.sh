# MariaDB, for TEST_MYSQL_URL.
local data port options client

[ -x /usr/sbin/mariadbd ] || apt_install mariadb-server

data=$(mktemp -d /tmp/ghost-methods-mariadb.XXXXXX)
on_exit "rm -rf $data"
options=(--no-defaults --user="$(id -un)" --datadir="$data/data" --innodb-flush-log-at-trx-commit=0)
mariadb-install-db "${options[@]}" --auth-root-authentication-method=normal --skip-test-db > /dev/null

port=$(free_port)
# A test that is starting PGlite can take longer to answer a handshake than the usual 10 seconds.
/usr/sbin/mariadbd "${options[@]}" --connect-timeout=120 --bind-address=127.0.0.1 --port="$port" --socket="$data/socket" &> "$data/log" &
on_exit "kill $! && wait $!"

client=(mariadb --no-defaults --socket="$data/socket" --user=root --execute)
for _ in $(seq 120); do "${client[@]}" 'select 1' &> /dev/null && break || sleep 0.5; done
"${client[@]}" 'create database ghosts character set utf8mb4' || { cat "$data/log" >&2 && exit 1; }

export TEST_MYSQL_URL="mysql://root@127.0.0.1:$port/ghosts"
