# The site's address, for links in messages. Building with SITE_URL set fills it in.
SITE = ""
