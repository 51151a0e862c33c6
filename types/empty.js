// The entries in this folder are types alone. This lets a bundler follow an import of one.
export {};
