export default {
  // Or `next build` asks the network about newer versions.
  experimental: { agentUpgrade: false },
  redirects: () => [{ source: '/', destination: '/en-US', permanent: false }],
};
