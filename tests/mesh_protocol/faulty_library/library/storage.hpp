#pragma once

/// Reads memory that it has freed.
int read_after_growing(int count);

/// Fails an assertion.
void check_order(int count);
