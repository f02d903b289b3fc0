import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { CatalogueStore } from '../catalogue/store.js';

/** Every label has few values, none of them chosen by a client. */
export class Metrics {
  readonly registry = new Registry();

  readonly requests = new Histogram({
    name: 'pitchline_http_request_duration_seconds',
    help: 'HTTP requests, by route and status.',
    labelNames: ['route', 'status'],
    buckets: [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 1, 10],
    registers: [this.registry],
  });

  readonly errors = new Counter({
    name: 'pitchline_errors_total',
    help: 'Errors sent to clients, by code.',
    labelNames: ['code'],
    registers: [this.registry],
  });

  readonly compiled = new Counter({
    name: 'pitchline_compiled_answers_total',
    help: 'Answers given by a compiled query.',
    registers: [this.registry],
  });

  constructor(store: CatalogueStore) {
    this.gauge(
      'pitchline_catalogue_revision',
      'The revision served.',
      () => store.catalogue.revision.number,
    );
    this.gauge(
      'pitchline_catalogue_belts',
      'The belts served.',
      () => store.catalogue.belts.length,
    );
    this.gauge('pitchline_database_up', '1 while the database answers.', () =>
      Number(store.isConnected),
    );
  }

  /** Memory, CPU, garbage collection and event-loop delay. They cannot be stopped again. */
  watchProcess(): void {
    collectDefaultMetrics({ register: this.registry });
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({ name, help, registers: [], collect: () => gauge.set(read()) });
    this.registry.registerMetric(gauge);
  }
}
