services:
  api:
    build: .
    init: true
    restart: unless-stopped
    ports:
      - '127.0.0.1:4000:4000'
    environment:
      DATABASE_URL: postgresql://pitchline:${POSTGRES_PASSWORD:-pitchline}@postgres:5432/pitchline
      PITCHLINE_ADMIN_TOKEN: ${PITCHLINE_ADMIN_TOKEN:-}
      PITCHLINE_CORS_ORIGINS: ${PITCHLINE_CORS_ORIGINS:-}
      PITCHLINE_RATE_LIMIT: ${PITCHLINE_RATE_LIMIT:-}
      PITCHLINE_TRUST_PROXY: ${PITCHLINE_TRUST_PROXY:-}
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
