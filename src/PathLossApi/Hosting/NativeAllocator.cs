using System.Runtime.InteropServices;

namespace PathLossApi.Hosting;

/// <summary>
/// Left alone, glibc keeps freed bitmaps in a pool for each thread, and a few dozen pictures take the process past
/// 700 MB. Its settings are for the whole process, so they are the service's to make and not the library's.
/// </summary>
internal static class NativeAllocator
{
    private const int MmapThreshold = -3;
    private const int ArenaMax = -8;

    public static void ReturnLargeBlocksWhenFreed()
    {
        if (NativeLibrary.TryLoad("libc.so.6", out var libc) && NativeLibrary.TryGetExport(libc, "mallopt", out var at))
        {
            var set = Marshal.GetDelegateForFunctionPointer<SetOption>(at);
            set(MmapThreshold, 1 << 20);
            set(ArenaMax, Environment.ProcessorCount);
        }
    }

    private delegate int SetOption(int option, int value);
}
