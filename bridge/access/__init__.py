"""Users, logins and the audit trail, for every front end."""
