/** The compiled kernel, in base64. See compile-kernel.ts. */
declare module "virtual:kernel" {
  const binary: string;
  export default binary;
}
