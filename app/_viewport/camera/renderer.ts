export type Renderer = 'none' | 'software' | 'hardware';

let found: Renderer | undefined;

/** What draws WebGL in this browser. */
export function findRenderer(): Renderer {
  return (found ??= probe());
}

function probe(): Renderer {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return 'none';
  const name = String(
    gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
  // A page may hold only a few contexts.
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name) ? 'software' : 'hardware';
}
