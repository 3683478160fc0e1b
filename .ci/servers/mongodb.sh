# MongoDB from conda-forge, since Debian has none: one server for TEST_MONGODB_URL, and two shards behind mongos for
# TEST_MONGOS_URL. MONGODB_HOME is where it is installed.
local home=${MONGODB_HOME:-${XDG_CACHE_HOME:-$HOME/.cache}/ghost-methods/mongodb-8.0}
local data single config first second router

if [ ! -x "$home/bin/mongos" ]; then
  if ! command -v micromamba > /dev/null; then
    echo "MongoDB is installed with micromamba, which is not on the PATH. Install that, or set MONGODB_HOME." >&2
    exit 1
  fi
  micromamba create -y -q -p "$home" --override-channels -c conda-forge 'mongodb=8.0' > /dev/null
fi

data=$(mktemp -d /tmp/ghost-methods-mongodb.XXXXXX)
on_exit "rm -rf $data"

# start_mongo program name port options…
start_mongo() {
  "$home/bin/$1" --port "$3" --bind_ip 127.0.0.1 --nounixsocket "${@:4}" > "$data/$2.log" 2>&1 &
  # Its data is thrown away, and a clean shutdown takes a member of a cluster 15 seconds.
  on_exit "{ kill -KILL $! && wait $!; } 2> /dev/null"
}

# start_replica_set name port options…. It has one member, which is enough for transactions.
start_replica_set() {
  mkdir "$data/$1"
  start_mongo mongod "$1" "$2" --replSet "$1" --dbpath "$data/$1" --wiredTigerCacheSizeGB 0.25 "${@:3}"
  mongo_admin "$2" "{ \"replSetInitiate\": { \"_id\": \"$1\", \"members\": [{ \"_id\": 0, \"host\": \"127.0.0.1:$2\" }] } }"
}

# mongo_admin port command. It waits for the server, by way of the project's own driver.
mongo_admin() {
  env -C "$ci/.." node --input-type=commonjs -e "
    const { MongoClient } = require('mongodb');
    const client = new MongoClient('mongodb://127.0.0.1:$1/?directConnection=true&serverSelectionTimeoutMS=120000');
    client.db('admin').command($2).finally(() => client.close());" || { tail -n 5 "$data"/*.log >&2 && exit 1; }
}

single=$(free_port) && start_replica_set single "$single"
config=$(free_port) && start_replica_set config "$config" --configsvr
first=$(free_port) && start_replica_set first "$first" --shardsvr
second=$(free_port) && start_replica_set second "$second" --shardsvr
router=$(free_port) && start_mongo mongos router "$router" --configdb "config/127.0.0.1:$config"
mongo_admin "$router" "{ addShard: 'first/127.0.0.1:$first' }"
mongo_admin "$router" "{ addShard: 'second/127.0.0.1:$second' }"

export TEST_MONGODB_URL="mongodb://127.0.0.1:$single/?replicaSet=single"
export TEST_MONGOS_URL="mongodb://127.0.0.1:$router"
