export const importers = {};
