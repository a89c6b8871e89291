export { restoreScenario } from './scenario-edits';
