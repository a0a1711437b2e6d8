import { NextResponse } from 'next/server';

export const config = { matcher: '/:locale/strict' };

export function proxy(request) {
  const nonce = btoa(crypto.randomUUID());
  const policy = [
    "default-src 'self'",
    "img-src 'self' data:",
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src 'self' 'nonce-${nonce}'`,
    // Positions are `style` attributes in the server's HTML, and an attribute takes no nonce.
    "style-src-attr 'unsafe-inline'",
  ].join('; ');

  // Next reads the nonce for its own scripts from the request.
  const headers = new Headers(request.headers);
  headers.set('content-security-policy', policy);
  headers.set('x-nonce', nonce);
  return NextResponse.next({
    request: { headers },
    headers: { 'content-security-policy': policy },
  });
}
