/** AssemblyScript's own allocator of objects, which its type declarations leave out. It does not clear them. */
declare function __new(bytes: usize, classId: u32): usize;
