# See docs/deployment.md. It reads SECRET_KEY and POSTGRES_PASSWORD, and any other setting, from .env.
x-ledgerdesk: &ledgerdesk
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 35s
  env_file: .env
  environment:
    HOST: 0.0.0.0
    PORT: 4000
    DATA_DIR: /data
    DATABASE_URL: postgresql://ledgerdesk:${POSTGRES_PASSWORD:?}@postgres/ledgerdesk
    REDIS_URL: redis://redis
    SECRET_KEY: ${SECRET_KEY:?}
    PUBLIC_URL: ${PUBLIC_URL:-http://localhost:4000}
  volumes: [files:/data]
  depends_on:
    postgres: { condition: service_healthy }
    redis: { condition: service_started }

services:
  gateway:
    <<: *ledgerdesk
    command: start --only gateway,directory,support,scheduling,knowledge,billing
    ports: ['127.0.0.1:4000:4000']
  worker:
    <<: *ledgerdesk
    command: start --only worker
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: ledgerdesk
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    volumes: [postgres:/var/lib/postgresql]
    healthcheck:
      test: pg_isready -h 127.0.0.1 -U ledgerdesk
      interval: 2s
      retries: 30
  redis:
    image: redis:7
    restart: unless-stopped

volumes:
  files:
  postgres:
