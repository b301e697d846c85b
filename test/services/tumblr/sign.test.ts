import fc from 'fast-check';
import { expect, test } from 'vitest';
import { authorization } from '../../../src/services/tumblr/sign.js';
import { verified } from '../../support/signature.js';

const KEYS = {
  consumerKey: 'consumer_key',
  consumerSecret: 'consumer_secret',
  token: 'token',
  tokenSecret: 'token_secret',
};
const FIXED = { oauth_nonce: 'nonce', oauth_timestamp: '9999999999' };
const FIELDS = { abc: 'value', lmn: 'something', qrs: 'stuff', xyz: 'blah-blah' };
const signatureOf = (header) => decodeURIComponent(/oauth_signature="(.*?)"/.exec(header)[1]);

// The first two vectors are from the documentation of the oauth1-request crate.
test.each([
  [
    { method: 'GET', url: `https://example.com/api/v1/get.json?${new URLSearchParams(FIELDS)}` },
    'R1+4C7PHNUwA2TyMeNZDo0T8lSM=',
  ],
  [{ method: 'POST', url: 'https://example.com/api/v1/post.json', form: FIELDS }, 'YUOk/eMb2r+AF5wW0H/gEx/oLp0='],
  [{ method: 'POST', url: 'https://EXAMPLE.com:443/api/v1/post.json#x', form: FIELDS }, 'YUOk/eMb2r+AF5wW0H/gEx/oLp0='],
])('a published vector is met (%#)', (request, signature) => {
  expect(signatureOf(authorization(request, KEYS, FIXED))).toBe(signature);
});

test('so is the request for temporary credentials of RFC 5849', () => {
  const header = authorization(
    { method: 'POST', url: 'https://photos.example.net/initiate' },
    { consumerKey: 'dpf43f3p2l4k3l03', consumerSecret: 'kd94hf93k423kf44' },
    { oauth_timestamp: '137131200', oauth_nonce: 'wIjqoS', oauth_callback: 'http://printer.example.com/ready' },
  );
  expect(signatureOf(header)).toBe('74KNZJeDHnMBp0EMJ9ZHt/XKycU=');
});

test('any text in a query or a form is signed as another implementation signs it', () => {
  const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }));
  const property = fc.property(text, text, (tag, title) => {
    const url = `https://api.example/posts?${new URLSearchParams({ 'tag[0]': tag })}`;
    const headers = { authorization: authorization({ method: 'POST', url, form: { title } }, KEYS) };
    const request = new Request(url, { method: 'POST', headers });
    expect(verified(request, [['title', title]], KEYS.consumerSecret, KEYS.tokenSecret)).toBeDefined();
  });
  fc.assert(property, { seed: 5849 });
});
