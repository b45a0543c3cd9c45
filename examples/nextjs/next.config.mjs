/** @type {import('next').NextConfig} */
export default {
  // Keeps the build offline: by default, Next.js may look up advisories about itself.
  experimental: { agentUpgrade: false },
};
