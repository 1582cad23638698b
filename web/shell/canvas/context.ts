/**
 * Opens the WebGL context while the WebAssembly is still on its way. GLFW later gets the same one.
 *
 * Dear ImGui's renderer reads this state before each frame and restores it afterwards. So it never changes, and
 * remembering it saves a wait for the GPU process on each read.
 */
export function openContext(canvas: HTMLCanvasElement): void {
  const gl = canvas.getContext("webgl2", { alpha: false, antialias: false, depth: false, stencil: false });
  if (!gl) return;
  const read = gl.getParameter.bind(gl);
  const restored = [
    gl.VIEWPORT,
    gl.SCISSOR_BOX,
    gl.BLEND_SRC_RGB,
    gl.BLEND_DST_RGB,
    gl.BLEND_SRC_ALPHA,
    gl.BLEND_DST_ALPHA,
    gl.BLEND_EQUATION_RGB,
    gl.BLEND_EQUATION_ALPHA,
  ];
  const known = new Map<number, unknown>(restored.map((name) => [name, read(name)]));
  gl.getParameter = (name: number) => known.get(name) ?? read(name);
}
