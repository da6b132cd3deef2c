// How long the default example takes to prove, from the press of the button to the verdict. That
// includes starting a worker and fetching the prover's module.

export async function* proofs(page) {
  await page.getByRole("button", { name: "Skip to end" }).click();
  const result = page.getByRole("group", { name: "Result" });
  const button = result.getByRole("button", { name: "Prove" });
  await button.waitFor();
  const startedAt = performance.now();
  await button.click();
  await result.getByText("This solution is optimal").waitFor();
  const seconds = (performance.now() - startedAt) / 1000;
  yield { figure: "proving the default example", value: seconds, unit: "s", under: 3 };
}
