/** Until the database is open, the server answers 503 without asking Next.js. */
export function GET(): Response {
  return Response.json({ status: 'ok' }, { headers: { 'Cache-Control': 'no-store' } });
}
