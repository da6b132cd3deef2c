/** `cargo xtask` finds or installs a Chromium and names it in this setting. */
export const LAUNCH_OPTIONS = {
  executablePath: process.env.SPLITABU_CHROMIUM,
  args: ["--disable-gpu", "--disable-quic"],
};
