export * from './cost-networks';
export * from './counting-generators';
export * from './counting-oracle';
export * from './model-generators';
export * from './model-oracle';
export * from './model-spec';
export * from './networks';
export * from './graphs';
