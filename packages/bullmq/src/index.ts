export { redisQueue, type RedisQueueOptions } from './redis-queue.js';
export { redisWorker, type RedisWorker, type RedisWorkerOptions } from './redis-worker.js';
export type { QueueStatus } from './status.js';
