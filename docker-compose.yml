services:
  api:
    build: .
    init: true
    restart: unless-stopped
    # Inside the container it always listens on 0.0.0.0:4000.
    ports:
      - '${HOST:-127.0.0.1}:${PORT:-4000}:4000'
    # A name with no value is passed on from the shell or from .env, if it is set there.
    environment:
      DATABASE_URL: ${DATABASE_URL:-postgresql://pitchline@postgres:5432/pitchline}
      PGPASSWORD: ${POSTGRES_PASSWORD:-pitchline}
      PITCHLINE_ADMIN_TOKEN:
      PITCHLINE_CACHE_SECONDS:
      PITCHLINE_CORS_ORIGINS:
      PITCHLINE_LOG_LEVEL:
      PITCHLINE_METRICS:
      PITCHLINE_PRICES:
      PITCHLINE_RATE_LIMIT:
      PITCHLINE_SALES_TOKEN:
      PITCHLINE_TRUST_PROXY:
      # For a DATABASE_URL of your own. A file that one of them names must be mounted too.
      PGAPPNAME:
      PGCHANNELBINDING:
      PGCONNECT_TIMEOUT:
      PGDATABASE:
      PGGSSENCMODE:
      PGHOST:
      PGHOSTADDR:
      PGMINPROTOCOLVERSION:
      PGOPTIONS:
      PGPASSFILE:
      PGPORT:
      PGREQUIREAUTH:
      PGREQUIREPEER:
      PGREQUIRESSL:
      PGSERVICE:
      PGSSLCERT:
      PGSSLCERTMODE:
      PGSSLCOMPRESSION:
      PGSSLCRL:
      PGSSLCRLDIR:
      PGSSLKEY:
      PGSSLMAXPROTOCOLVERSION:
      PGSSLMINPROTOCOLVERSION:
      PGSSLMODE:
      PGSSLNEGOTIATION:
      PGSSLROOTCERT:
      PGSSLSNI:
      PGUSER:
    depends_on:
      postgres:
        condition: service_healthy
    # The test is the image's own.
    healthcheck:
      interval: 10s
      timeout: 5s
      start_period: 30s

  # It has no published port: only the API reaches it.
  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: pitchline
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:-pitchline}
      POSTGRES_DB: pitchline
    volumes:
      - postgres-data:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the first start runs a temporary server on the socket alone.
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, pitchline]
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  postgres-data:
