/* Writes 4,096 sines of 16 bits to standard output, as "wav", "pgm" or "raw". */
#include <math.h>
#include <stdio.h>
#include <string.h>

int main(int argc, char **argv)
{
    static const char wav[] = "RIFF\x24\x20\0\0WAVEfmt \x10\0\0\0\1\0\1\0\x40\x1f\0\0\x80\x3e\0\0"
                              "\2\0\x10\0data\0\x20\0\0";
    int is_sound = argc > 1 && strcmp(argv[1], "wav") == 0;
    if (is_sound) {
        fwrite(wav, 1, sizeof wav - 1, stdout);
    } else if (argc < 2 || strcmp(argv[1], "raw") != 0) {
        puts("P5 64 64 65535");
    }
    for (int i = 0; i < 4096; i++) {
        long sample = (long)(30000 * sin(i) + (is_sound ? 65536.5 : 32768.5));
        putchar((int)(sample >> (is_sound ? 0 : 8)) & 0xff);
        putchar((int)(sample >> (is_sound ? 8 : 0)) & 0xff);
    }
    return 0;
}
