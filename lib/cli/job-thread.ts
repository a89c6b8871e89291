// The entry point of every thread that the command line starts.
import { JOBS } from '../background/job-list';
import { serveOnThread } from '../jobs/node-thread';

serveOnThread(JOBS);
