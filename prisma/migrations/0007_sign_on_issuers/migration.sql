-- A subject names a person only within its issuer, so a link's key is the two with a space between them.
-- Each link holds the ID token that was verified at its last use. That says who issued it, whatever the site's
-- settings are by now.
CREATE FUNCTION claim_of(id_token text, name text) RETURNS text LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  claims text := translate(split_part(id_token, '.', 2), '-_', '+/');
BEGIN
  claims := convert_from(decode(rpad(claims, (length(claims) + 3) / 4 * 4, '='), 'base64'), 'UTF8');
  RETURN nullif(claims::json ->> name, '');
EXCEPTION WHEN data_exception THEN
  RETURN NULL;
END $$;

-- All are set aside first, so that no new key meets an old one. Those that stay aside are claimed at the next
-- sign-in that gives both the subject and the account's mail address.
UPDATE "Account" SET "providerId" = 'oidc-unknown-issuer' WHERE "providerId" = 'oidc';

WITH link AS (
  SELECT account.id, "userId", regexp_replace(claim_of("idToken", 'iss'), '/$', '') AS issuer,
    lower(claim_of("idToken", 'email')) <> lower(email) AS "otherAddress"
  FROM "Account" account JOIN "User" ON "User".id = "userId"
  WHERE "providerId" = 'oidc-unknown-issuer'
), doubtful AS (
  -- Where the issuer has changed before, a link last used under another address may have let in someone else.
  SELECT id, "userId" FROM link WHERE "otherAddress" AND (SELECT count(DISTINCT issuer) FROM link) > 1
), signed_out AS (
  DELETE FROM "Session" WHERE "userId" IN (SELECT "userId" FROM doubtful)
)
UPDATE "Account" SET "providerId" = 'oidc', "accountId" = issuer || ' ' || "accountId"
FROM link WHERE link.id = "Account".id AND issuer IS NOT NULL AND link.id NOT IN (SELECT id FROM doubtful);

DROP FUNCTION claim_of;
