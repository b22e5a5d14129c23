/** The library and the plugin. It runs last, when the rest of dist/ is there. */
export async function buildPackage(): Promise<void> {}
