// The flags that the bash entry starts Node with.

/** For a process that ends within a tenth of a second. Together they save about a quarter of a Node start. */
export const FLAGS = [
  '--no-sparkplug',
  '--min-semi-space-size=8',
  '--single-threaded-gc',
  // A fixed hash seed. Input made to collide could only slow this one call, which the watchdog then refuses.
  '--no-rehash-snapshot',
  // V8 would compile a regular expression to machine code on its second use, and most are used a few times.
  '--regexp-tier-up-ticks=200',
  // Only the scan of a large text gets hot, and it ends sooner with a quick compiler than with a thorough one.
  '--no-turbo-inlining',
  '--no-turbo-loop-peeling',
  '--wasm-lazy-validation',
  '--no-wasm-dynamic-tiering',
  '--no-wasm-tier-up',
  '--wasm-num-compilation-tasks=0',
  // Without this, V8 reserves 10 GB of addresses for each WASM module, which `ulimit -v` may forbid.
  '--disable-wasm-trap-handler',
  '--preserve-symlinks-main',
];
