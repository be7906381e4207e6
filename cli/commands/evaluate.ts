import { citationsOf, runEvaluation } from '../../subgraphs/knowledge/index.ts';
import { administer, inOrganization } from './administer.ts';

/** Apart from 1, which any command exits with when it cannot do its work. */
const REGRESSED_EXIT_CODE = 2;

export function evaluate({ org, json }: { org?: string; json?: boolean }): Promise<void> {
  return administer(async (services) => {
    const { run, results } = await runEvaluation(await inOrganization(services, org));
    const { id, questionCount, passedCount, failedCount, regressedCount } = run;
    const lines = results.map((result) => ({
      question: result.question,
      outcome: result.outcome,
      fallback: result.fallback,
      cited: citationsOf(result).map(({ slug }) => slug),
    }));
    if (regressedCount > 0) process.exitCode = REGRESSED_EXIT_CODE;
    if (json)
      return console.log(
        JSON.stringify({ id, questionCount, passedCount, failedCount, regressedCount, results: lines }),
      );

    for (const { question, outcome, cited, fallback } of lines) {
      if (outcome === 'PASSED' && !fallback) continue;
      const answer = cited.length > 0 ? `cited ${cited.join(', ')}` : 'unsure';
      console.log(
        `${outcome.padEnd(9)} ${JSON.stringify(question)}: ${answer}${fallback ? ` (${fallback})` : ''}`,
      );
    }
    console.log(`${passedCount} of ${questionCount} passed, ${regressedCount} regressed.`);
  });
}
