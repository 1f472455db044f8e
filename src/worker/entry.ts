import { expose } from 'comlink';
import { createHost } from './host';
import { JOBS } from './jobs';

expose(createHost(JOBS));
