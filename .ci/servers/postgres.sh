# PostgreSQL, for TEST_POSTGRES_URL.
local owner bin data port

compgen -G '/usr/lib/postgresql/*/bin/initdb' > /dev/null || apt_install postgresql
bin=$(dirname "$(compgen -G '/usr/lib/postgresql/*/bin/initdb' | sort -V | tail -1)")

# It refuses to run as root, and its own user may not be able to read the checkout.
owner=$([ "$(id -u)" = 0 ] && echo postgres || id -un)
data=$(as "$owner" mktemp -d /tmp/ghost-methods-postgres.XXXXXX)
on_exit "rm -rf $data"
as "$owner" env -C / "$bin/initdb" -D "$data" --auth=trust --username=postgres --encoding=UTF8 --no-locale --no-sync > /dev/null

port=$(free_port)
on_exit "as $owner env -C / $bin/pg_ctl stop -D $data -m fast > /dev/null"
as "$owner" env -C / "$bin/pg_ctl" start -D "$data" -w -l "$data/log" -o "-h 127.0.0.1 -p $port -k $data -F" > /dev/null

export TEST_POSTGRES_URL="postgres://postgres@127.0.0.1:$port/postgres"
