//! The program and its libraries as they lie in memory, for changing where their calls go.

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

const DT_PLTRELSZ: usize = 2;
const DT_STRTAB: usize = 5;
const DT_SYMTAB: usize = 6;
const DT_RELA: usize = 7;
const DT_RELASZ: usize = 8;
const DT_JMPREL: usize = 23;

/// A loaded ELF file. It is to be used at once, before anything can unload it.
pub struct Object {
    /// Empty for the program.
    pub file: String,
    base: usize,
    /// The address, kind and flags of each segment.
    segments: Vec<(Range<usize>, u32, u32)>,
}

impl Object {
    pub fn all() -> Vec<Self> {
        unsafe extern "C" fn add(info: *mut libc::dl_phdr_info, _: usize, objects: *mut c_void) -> c_int {
            // SAFETY: the loader describes one object, and `objects` is the vector below.
            unsafe {
                let (info, base) = (&*info, (*info).dlpi_addr as usize);
                let headers = std::slice::from_raw_parts(info.dlpi_phdr, info.dlpi_phnum.into()).iter();
                let segments = headers.map(|header| {
                    let start = base + header.p_vaddr as usize;
                    (start..start + header.p_memsz as usize, header.p_type, header.p_flags)
                });
                let file = CStr::from_ptr(info.dlpi_name).to_string_lossy().into_owned();
                (*objects.cast::<Vec<Object>>()).push(Object { file, base, segments: segments.collect() });
            }
            0
        }
        let mut objects = Vec::<Self>::new();
        // SAFETY: the callback gets the vector that it expects.
        unsafe { libc::dl_iterate_phdr(Some(add), (&raw mut objects).cast()) };
        objects
    }

    pub fn holds(&self, address: usize) -> bool {
        self.segments.iter().any(|(range, kind, _)| *kind == libc::PT_LOAD && range.contains(&address))
    }

    fn segment(&self, wanted: u32) -> Option<Range<usize>> {
        self.segments.iter().find(|(_, kind, _)| *kind == wanted).map(|(range, ..)| range.clone())
    }

    /// Each word of the object's global variables.
    pub fn variables(&self) -> impl Iterator<Item = &AtomicUsize> {
        let constants = self.segment(libc::PT_GNU_RELRO).unwrap_or_default();
        let writable =
            self.segments.iter().filter(|(_, kind, flags)| *kind == libc::PT_LOAD && flags & libc::PF_W != 0);
        let word = size_of::<usize>();
        let addresses =
            writable.flat_map(move |(range, ..)| (range.start.div_ceil(word)..range.end / word).map(move |n| n * word));
        // SAFETY: the address is aligned, and mapped for writing.
        addresses
            .filter(move |address| !constants.contains(address))
            .map(|address| unsafe { AtomicUsize::from_ptr(address as _) })
    }

    /// The value of an entry of the dynamic section, or 0.
    fn dynamic(&self, wanted: usize) -> usize {
        let Some(range) = self.segment(libc::PT_DYNAMIC) else { return 0 };
        // SAFETY: the segment is pairs of a tag and a value.
        let entries = unsafe {
            std::slice::from_raw_parts(range.start as *const [usize; 2], range.len() / size_of::<[usize; 2]>())
        };
        entries.iter().take_while(|[tag, _]| *tag != 0).find(|[tag, _]| *tag == wanted).map_or(0, |[_, value]| *value)
    }

    /// Loaders differ on whether they add the base to the addresses in the dynamic section.
    fn table(&self, tag: usize) -> usize {
        let address = self.dynamic(tag);
        if self.holds(address) { address } else { self.base + address }
    }

    /// Binds the functions that this object takes from others anew, wherever `choose` has an address for the name.
    ///
    /// # Safety
    /// Each address is that of a function with the signature of the one named.
    pub unsafe fn rebind(&self, choose: impl Fn(&str) -> Option<*const c_void>) {
        // The tables of 32-bit systems have another form.
        if usize::BITS != 64 {
            return;
        }
        let (symbols, names) =
            (self.table(DT_SYMTAB) as *const libc::Elf64_Sym, self.table(DT_STRTAB) as *const c_char);
        for (table, size) in [(DT_JMPREL, DT_PLTRELSZ), (DT_RELA, DT_RELASZ)] {
            for index in 0..self.dynamic(size) / size_of::<[u64; 3]>() {
                // SAFETY: the loader has used these same tables, and has put the function's address at that place.
                unsafe {
                    let [place, info, _addend] = *(self.table(table) as *const [u64; 3]).add(index);
                    let symbol = &*symbols.add((info >> 32) as usize);
                    let name = CStr::from_ptr(names.add(symbol.st_name as usize)).to_str().ok();
                    if let Some(function) = name.filter(|_| symbol.st_shndx == 0).and_then(&choose) {
                        self.write(self.base + place as usize, function.addr());
                    }
                }
            }
        }
    }

    /// # Safety
    /// The loader has written a word at `place`.
    unsafe fn write(&self, place: usize, value: usize) {
        // SAFETY: the caller's promise. The page gets back the protection that the loader gave it.
        unsafe {
            let page_size = libc::sysconf(libc::_SC_PAGESIZE) as usize;
            let page_of = |address| address / page_size * page_size;
            let constants = self.segment(libc::PT_GNU_RELRO).unwrap_or_default();
            let is_locked = (page_of(constants.start)..page_of(constants.end)).contains(&place);
            let protect = |how| !is_locked || libc::mprotect(page_of(place) as _, page_size, how) == 0;
            if protect(libc::PROT_READ | libc::PROT_WRITE) {
                AtomicUsize::from_ptr(place as _).store(value, Ordering::Relaxed);
                protect(libc::PROT_READ);
            }
        }
    }
}
