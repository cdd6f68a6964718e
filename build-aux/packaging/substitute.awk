# Replaces each @NAME@ with the environment variable NAME, taken literally: unlike in sed, a path
# may hold any character.
{
    done = ""
    while (match($0, /@[A-Za-z_]+@/)) {
        done = done substr($0, 1, RSTART - 1) ENVIRON[substr($0, RSTART + 1, RLENGTH - 2)]
        $0 = substr($0, RSTART + RLENGTH)
    }
    print done $0
}
