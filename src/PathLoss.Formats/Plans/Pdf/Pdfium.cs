using System.Runtime.InteropServices;

namespace PathLoss.Formats.Plans.Pdf;

/// <summary>
/// The few functions of PDFium that are used (fpdfview.h, fpdf_progressive.h, fpdf_edit.h and fpdf_save.h).
/// </summary>
internal static class Pdfium
{
    public const int FourBytePixels = 3;
    public const int RedFirst = 0x10;
    public const int LimitImageCache = 0x200;
    public const int TextObject = 1;
    public const int PathObject = 2;
    public const int Done = 2;
    public const int WrongPassword = 4;
    public const int RemoveSecurity = 4;

    private const string Library = "pdfium";

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate int NeedsPause(nint self);

    [UnmanagedFunctionPointer(CallingConvention.Cdecl)]
    public delegate int WriteBlock(nint self, nint bytes, CULong length);

    [DllImport(Library, EntryPoint = "FPDF_GetLastError")]
    public static extern CULong LastError();

    [DllImport(Library, EntryPoint = "FPDF_SaveAsCopy")]
    public static extern int SaveCopy(nint document, in Callback writeBlock, CULong flags);

    [DllImport(Library, EntryPoint = "FPDF_InitLibrary")]
    public static extern void Start();

    [DllImport(Library, EntryPoint = "FPDF_LoadMemDocument")]
    public static extern nint OpenDocument(nint bytes, int length, nint password);

    [DllImport(Library, EntryPoint = "FPDF_CloseDocument")]
    public static extern void CloseDocument(nint document);

    [DllImport(Library, EntryPoint = "FPDF_GetPageCount")]
    public static extern int CountPages(nint document);

    [DllImport(Library, EntryPoint = "FPDF_LoadPage")]
    public static extern nint OpenPage(nint document, int index);

    [DllImport(Library, EntryPoint = "FPDF_ClosePage")]
    public static extern void ClosePage(nint page);

    [DllImport(Library, EntryPoint = "FPDFPage_CountObjects")]
    public static extern int CountObjects(nint page);

    [DllImport(Library, EntryPoint = "FPDFPage_GetObject")]
    public static extern nint ObjectAt(nint page, int index);

    [DllImport(Library, EntryPoint = "FPDFPageObj_GetType")]
    public static extern int KindOf(nint pageObject);

    [DllImport(Library, EntryPoint = "FPDFPageObj_SetIsActive")]
    public static extern int SetActive(nint pageObject, int isActive);

    [DllImport(Library, EntryPoint = "FPDFBitmap_CreateEx")]
    public static extern nint WrapBitmap(int width, int height, int format, nint pixels, int rowBytes);

    [DllImport(Library, EntryPoint = "FPDFBitmap_Destroy")]
    public static extern void CloseBitmap(nint bitmap);

    [DllImport(Library, EntryPoint = "FPDF_RenderPageBitmap_Start")]
    public static extern int StartRendering(
        nint bitmap,
        nint page,
        int left,
        int top,
        int width,
        int height,
        int quarterTurns,
        int flags,
        in Callback needsPause
    );

    [DllImport(Library, EntryPoint = "FPDF_RenderPage_Close")]
    public static extern void EndRendering(nint page);

    /// <summary>The layout of both IFSDK_PAUSE and FPDF_FILEWRITE. The caller keeps the delegate alive.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Callback(int Version, nint Function, nint User)
    {
        public static Callback To<T>(T function)
            where T : Delegate => new(1, Marshal.GetFunctionPointerForDelegate(function), 0);
    }
}
