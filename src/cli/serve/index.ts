import type { Command } from 'commander';

export function addServeCommands(program: Command): void {
  program
    .command('serve')
    .description('run the gate as a service')
    .option('--port <number>', 'the port, or 0 for any free one', '7474')
    .action(async ({ port }) => {
      const { startServer } = await import('../../server/start.js');
      console.log(`hookgate is listening on ${await startServer(Number(port))}`);
    });
}
