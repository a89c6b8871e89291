// The entry point of every worker in a browser.
import type { Endpoint } from 'comlink';
import { serveJobs } from '../lib/jobs/serve';
import { PAGE_JOBS } from './job-list';

serveJobs(PAGE_JOBS, self as Endpoint);
