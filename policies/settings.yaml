# The settings in force before any layer.
protected_paths: []
disposable_paths: []
protected_branches: [main, master, trunk, develop, production, prod, release, release/*, stable]
