// ESLint holds the order of the folders. This refuses import cycles, which can also form inside one folder.
export default {
  forbidden: [{ name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } }],
  options: {
    includeOnly: '^server/src/',
    // Type imports count too.
    tsPreCompilationDeps: true,
  },
};
