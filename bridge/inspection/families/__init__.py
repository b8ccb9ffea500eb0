"""The assumptions of each built-in profile, which its page in docs/controllers explains."""

from bridge.inspection.families import ai8x88, kce, mmc, tx800, us9256p

# By the profile's `logic`, so that an edited copy of a profile is checked too.
FAMILIES = {
    "ai8x88": ai8x88.FAMILY,
    "kce": kce.FAMILY,
    "mmc": mmc.FAMILY,
    "tx800": tx800.FAMILY,
    "us9256p": us9256p.FAMILY,
}
