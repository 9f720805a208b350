// The clients of servers that a project runs for itself.
import type { Client, DriverChoice } from './client.js';

export const SERVER_CLIENTS: Client[] = [
  [
    'postgres',
    'database',
    `pg postgres postgresql pg-promise slonik @neondatabase/serverless @vercel/postgres @prisma/adapter-pg
    psycopg* asyncpg pg8000 github.com/lib/pq github.com/jackc/pgx* gorm.io/driver/postgres tokio-postgres
    org.postgresql* Npgsql* Aspire.Npgsql* postgrex ext-pgsql ext-pdo_pgsql fluent-postgres-driver postgres-nio`,
  ],
  [
    'mysql',
    'database',
    `mysql mysql2 @planetscale/database pymysql mysqlclient MySQLdb aiomysql mysql-connector-python
    github.com/go-sql-driver/mysql gorm.io/driver/mysql mysql_async com.mysql* mysql:mysql-connector-java MySqlConnector
    MySql.Data Pomelo.EntityFrameworkCore.MySql trilogy myxql ext-mysqli ext-pdo_mysql fluent-mysql-driver`,
  ],
  ['mariadb', 'database', 'mariadb org.mariadb*'],
  [
    'sqlite',
    'database',
    `sqlite sqlite3 better-sqlite3 @libsql/client expo-sqlite aiosqlite github.com/mattn/go-sqlite3
    modernc.org/sqlite gorm.io/driver/sqlite github.com/ncruces/go-sqlite3 rusqlite org.xerial:sqlite-jdbc
    androidx.room:* Microsoft.Data.Sqlite Microsoft.EntityFrameworkCore.Sqlite ecto_sqlite3 sqflite ext-pdo_sqlite
    fluent-sqlite-driver`,
  ],
  [
    'mssql',
    'database',
    `mssql tedious pymssql github.com/microsoft/go-mssqldb gorm.io/driver/sqlserver tiberius
    com.microsoft.sqlserver* Microsoft.Data.SqlClient Microsoft.EntityFrameworkCore.SqlServer tiny_tds`,
  ],
  [
    'oracle',
    'database',
    'oracledb cx_Oracle github.com/godror/godror com.oracle.database* Oracle.ManagedDataAccess*',
  ],
  ['h2', 'database', 'com.h2database*'],
  [
    'mongodb',
    'database',
    `mongodb mongoose @nestjs/mongoose pymongo motor mongoengine beanie go.mongodb.org/mongo-driver*
    org.mongodb* org.springframework.boot:spring-boot-starter-data-mongodb* MongoDB.Driver mongoid mongodb/*`,
  ],
  [
    'clickhouse',
    'database',
    '@clickhouse/client clickhouse clickhouse-* clickhouse_* github.com/ClickHouse/clickhouse-go*',
  ],
  ['cassandra', 'database', 'cassandra cassandra-driver github.com/gocql/gocql com.datastax* scylla'],
  [
    'dynamodb',
    'database',
    `@aws-sdk/client-dynamodb @aws-sdk/lib-dynamodb pynamodb aws-sdk-dynamodb AWSSDK.DynamoDBv2
    github.com/aws/aws-sdk-go-v2/service/dynamodb software.amazon.awssdk:dynamodb*`,
  ],
  ['neo4j', 'database', 'neo4j neo4j-driver github.com/neo4j/neo4j-go-driver* org.neo4j.driver*'],
  ['etcd', 'database', 'etcd3 go.etcd.io/etcd/client*'],
  [
    'redis',
    'cache',
    `redis ioredis @redis/client @upstash/redis bull bullmq aioredis django-redis django_redis rq
    github.com/redis/* github.com/go-redis/* github.com/gomodule/redigo github.com/hibiken/asynq redis.clients*
    io.lettuce* org.redisson* org.springframework.boot:spring-boot-starter-data-redis* StackExchange.Redis
    Aspire.StackExchange.Redis* Microsoft.Extensions.Caching.StackExchangeRedis redis-client sidekiq resque
    predis/predis ext-redis redix`,
  ],
  ['valkey', 'cache', 'valkey iovalkey github.com/valkey-io/*'],
  [
    'memcached',
    'cache',
    'memcached memjs pymemcache pylibmc github.com/bradfitz/gomemcache dalli ext-memcached',
  ],
  [
    'rabbitmq',
    'queue',
    `amqplib amqp-connection-manager pika aio-pika aio_pika github.com/rabbitmq/* github.com/streadway/amqp
    lapin com.rabbitmq* org.springframework.boot:spring-boot-starter-amqp RabbitMQ.Client Aspire.RabbitMQ.Client*
    MassTransit.RabbitMQ bunny php-amqplib/*`,
  ],
  [
    'kafka',
    'queue',
    `kafkajs node-rdkafka kafka kafka-python confluent-kafka confluent_kafka aiokafka github.com/IBM/sarama
    github.com/Shopify/sarama github.com/segmentio/kafka-go github.com/twmb/franz-go github.com/confluentinc/confluent-kafka-go*
    rdkafka org.apache.kafka* org.springframework.kafka* Confluent.Kafka karafka ruby-kafka`,
  ],
  ['nats', 'queue', 'nats nats-py github.com/nats-io/nats.go async-nats io.nats* NATS.*'],
  ['mqtt', 'queue', 'mqtt paho-mqtt github.com/eclipse/paho.mqtt.golang rumqttc MQTTnet'],
  [
    'sqs',
    'queue',
    `@aws-sdk/client-sqs github.com/aws/aws-sdk-go-v2/service/sqs aws-sdk-sqs shoryuken AWSSDK.SQS
    software.amazon.awssdk:sqs`,
  ],
  ['pubsub', 'queue', '@google-cloud/pubsub google-cloud-pubsub cloud.google.com/go/pubsub*'],
  ['temporal', 'queue', '@temporalio/client @temporalio/worker temporalio go.temporal.io/sdk io.temporal*'],
  [
    'elasticsearch',
    'search',
    `@elastic/elasticsearch elasticsearch elasticsearch-dsl elasticsearch-model elasticsearch/elasticsearch
    github.com/elastic/go-elasticsearch* co.elastic.clients* Elastic.Clients.Elasticsearch
    org.springframework.boot:spring-boot-starter-data-elasticsearch`,
  ],
  [
    'opensearch',
    'search',
    '@opensearch-project/opensearch opensearch-py opensearchpy opensearch-ruby org.opensearch.client*',
  ],
  ['meilisearch', 'search', 'meilisearch meilisearch-* meilisearch/* github.com/meilisearch/*'],
  ['typesense', 'search', 'typesense'],
  ['qdrant', 'search', '@qdrant/js-client-rest qdrant-client qdrant_client'],
  [
    's3',
    'storage',
    `@aws-sdk/client-s3 s3fs github.com/aws/aws-sdk-go-v2/service/s3 aws-sdk-s3 AWSSDK.S3 ex_aws_s3
    software.amazon.awssdk:s3 com.amazonaws:aws-java-sdk-s3 league/flysystem-aws-s3-v3`,
  ],
  ['minio', 'storage', 'minio github.com/minio/minio-go* io.minio*'],
  ['gcs', 'storage', '@google-cloud/storage google-cloud-storage cloud.google.com/go/storage'],
  ['azure-blob', 'storage', '@azure/storage-blob azure-storage-blob Azure.Storage.Blobs'],
  [
    'smtp',
    'mail',
    `nodemailer aiosmtplib flask-mail flask_mail fastapi-mail fastapi_mail emails gopkg.in/gomail.v2
    github.com/wneessen/go-mail lettre org.springframework.boot:spring-boot-starter-mail MailKit phpmailer/phpmailer gen_smtp`,
  ],
  // Known by their images alone.
  ['cockroachdb', 'database', ''],
  ['localstack', 'api', ''],
  ['azurite', 'storage', ''],
  ['mailpit', 'mail', ''],
  ['mailhog', 'mail', ''],
  ['mailcatcher', 'mail', ''],
];

export const DRIVER_CHOICES: DriverChoice[] = [
  { files: /(?:^|\/)schema\.prisma$/, choice: /^datasource \w+ \{[^}]{0,400}?\bprovider *= *"(\w+)"/gm },
  { files: /(?:^|\/)Cargo\.toml$/, choice: /^(?:sqlx|diesel) = \{[^}]{0,400}?"(postgres|mysql|sqlite)"/gm },
  {
    files: /(?:^|\/)settings(?:\/base)?\.py$/,
    choice: /^[^#\n]{0,80}["']django\.db\.backends\.(sqlite3|postgresql|mysql)/gm,
  },
];
